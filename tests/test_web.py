"""The web page, used in Chromium from a file: address. The program judges what it makes."""

import http.server
import os
import shutil
import threading
from functools import partial

import numpy as np
import pytest
from support.examples import EXAMPLES
from support.page import PAGE, Page, files_of_zip, start_browser
from support.project import contents
from support.tools import RELEASE, ROOT, until

Keys = pytest.importorskip("selenium.webdriver").Keys
SPECS = ROOT / "specs"
TINY = """timing:
  pixel_clock: 25MHz
  h: {active: 64, front: 8, sync: 16, back: 16}
  v: {active: 48, front: 4, sync: 2, back: 10}
"""
# Between them: the user's HDL, files in another folder, a board file, and floating point.
SAMPLES = [path for path in EXAMPLES if path.stem in ("snake", "own_board", "four_wing")]
# It waits for the commit: leaving the page sooner would undo it.
FORGET = """sessionStorage.clear();
return new Promise(done => indexedDB.open("vgagen").onsuccess = ({target}) => {
    const clearing = target.result.transaction("work", "readwrite");
    clearing.objectStore("work").clear();
    clearing.oncomplete = () => done();
});"""


@pytest.fixture(scope="module")
def browser():
    browser = start_browser()
    yield browser
    browser.quit()


@pytest.fixture
def page(browser, project):
    project.program = RELEASE
    page = Page(browser, project.folder)
    page.visit()
    yield page
    complaints = page.complaints()
    page.script(FORGET)
    assert complaints == []


def drawn(project, spec, *arguments):
    (project.folder / "spec.yaml").write_text(spec)
    project.run("preview", "spec.yaml", *arguments)
    return project.pixels("preview.png")


def dropped(page, *paths):
    page.drop(*paths)
    until(lambda: paths[-1].name in page.text("#attachments, #spec-name"))
    page.settle()


def test_opens_on_an_example_whose_files_are_the_programs(page, project):
    spec = SPECS / page.text("#spec-name")
    project.run("preview", spec)
    assert np.array_equal(page.pixels(), project.pixels("preview.png"))
    assert sorted(page.texts('#open [label="Examples"] option')) == [p.stem for p in EXAMPLES]
    assert len(page.texts("#board option")) == len(project.run("boards").stdout.splitlines())

    page.choose("#board", "de1-soc")
    page.click("#outputs-tab")
    page.click('[value="--testbench"]')
    said = project.run(spec, "--board", "de1-soc", "--testbench", "-o", "out").stdout
    assert page.text("#ram-use").partition(" on the ")[0] + "\n" in said
    files = contents(project.folder / "out")
    assert files_of_zip(page.download("#download-all")[1]) == files
    for language, extension in ("verilog", "v"), ("vhdl", "vhd"):
        page.click(f'label:has([value="{language}"])')
        top = files[f"{language}/{spec.stem}.{extension}"]
        assert page.texts("#reader .cm-line")[:15] == top.decode().splitlines()[:15]
        assert page.download("#download-file") == (f"{spec.stem}.{extension}", top)


def test_examples_give_the_programs_bytes(page, project):
    for spec in EXAMPLES if os.environ.get("VGAGEN_EVERY_EXAMPLE") else SAMPLES:
        page.open(str(spec.relative_to(SPECS)))
        project.run(spec, "-o", spec.stem)
        made = files_of_zip(page.download("#download-all")[1])
        assert made == contents(project.folder / spec.stem), spec.name


def test_inputs_by_keyboard(page, project):
    spec = f"""{TINY}inputs:
  sw: {{kind: switch, width: 2}}
  go: button
  x: {{kind: port, width: 5}}
layers:
  - {{type: rect, color: red, size: [8, 8], at: [x, 0], when: "sw[1]"}}
  - {{type: rect, color: lime, size: [8, 8], at: [0, 20], when: go}}
"""
    page.write(spec)
    page.named("sw[1]").send_keys(" ")
    page.named("x").send_keys(Keys.END, Keys.LEFT)
    page.named("go").send_keys("")
    for step, pressed in ("keyDown", 1), ("keyUp", 0):
        page.tell("Input.dispatchKeyEvent", type=step, key=" ")
        page.settle()
        wanted = drawn(project, spec, "--input=sw=2", "--input=x=30", f"--input=go={pressed}")
        assert np.array_equal(page.pixels(), wanted)
    # A setting outlives a change to its signal.
    narrower = spec.replace("width: 5", "width: 3")
    page.write(narrower)
    assert np.array_equal(page.pixels(), drawn(project, narrower, "--input=sw=2", "--input=x=6"))


def test_completion_help_and_errors(page):
    def offered(spec, *keys):
        page.write(spec)
        page.press(*keys)
        page.press(Keys.CONTROL, " ")
        return until(lambda: page.texts(".cm-completionLabel"))

    layers = TINY + "layers:\n  - type: "
    assert {"rect", "image"} <= set(offered(layers))
    keys = offered(layers + "image\n    size: [8, 8]\n    ")
    assert "dither" in keys and not {"size", "text", "timing"} & set(keys)
    assert offered(layers + "rect\n    pipeline:\n      - ", "sobe") == ["sobel"]
    assert offered("layers: [{fit: , type: image}]", Keys.LEFT * 15) == [
        "contain",
        "cover",
        "stretch",
    ]
    assert "Default: contain" in page.text("#help")
    assert offered("timing: ")[0].startswith("640x")
    assert offered(TINY + "background: ", "yellowg")[0] == "yellowgreen"
    assert offered(layers + "image\n    at: ") == ["center"]
    assert "palette4" in offered(layers + "image\n    color_depth: ")
    assert offered(layers + "text\n    font: ") == ["6x12", "8x16"]
    assert offered(TINY, "backg") == ["background"]
    until(lambda: page.texts(".cm-completionInfo"))
    page.settle()
    page.press(Keys.TAB, "red")
    page.settle()
    assert page.spec().endswith("\nbackground: red") and (page.pixels() == (255, 0, 0)).all()

    page.write(TINY + "layers:\n  - {type: text, text: '😀', colr: red}\n")
    assert page.texts(".cm-lintRange-error") == ["colr"]
    assert "did you mean 'color'" in page.text("#messages .error")
    assert page.find("#preview .warning-badge").is_displayed()
    page.click("#messages .error .place")
    page.press("color")
    page.settle()
    assert page.texts(".cm-lintRange-error, #messages .error") == []
    page.press(Keys.ESCAPE, Keys.ESCAPE, Keys.TAB)
    assert not page.script("return document.activeElement.closest('#editor')")


def test_messages_are_in_order_and_leave_the_cursor_in_sight(page):
    page.write(TINY + "#\n" * 60 + "layers:\n- type: text\n  text: '{sw}'\n  color: red")
    page.press("dish")
    page.settle()
    assert page.texts("#messages .error .place") == ["line 67", "line 68"]
    in_sight = """const bottom = (selector) =>
            document.querySelector(selector).getBoundingClientRect().bottom;
        return bottom("#editor .cm-activeLine") <= bottom("#editor") + 1"""
    until(lambda: page.script(in_sight), seconds=10)

    page.find("#download-all").click()
    until(lambda: page.text("#notice.error"))
    page.write(TINY)
    assert page.text("#notice-text") == ""
    assert all("Uncaught Error" in complaint for complaint in page.complaints())


def test_a_newcomer_is_told_what_keeps_the_work(page, project):
    page.choose("#open", "new:display.yaml")
    until(lambda: page.text("#spec-name") == "display.yaml")
    page.settle()
    spec = page.spec()
    assert "vgagen " not in spec
    name, archive = page.download("#download-all")
    assert "download the spec too" in page.text("#notice")
    (project.folder / name).write_bytes(archive)
    page.drop(project.folder / name)
    until(lambda: "with no spec" in page.text("#notice.error"))
    assert page.spec() == spec and len(page.complaints()) == 1

    page.find("#editor .cm-content").send_keys(Keys.CONTROL, "s")
    until(lambda: (page.downloads / "display.yaml").exists())
    page.click("#link")
    assert page.find("#link-local").is_displayed()


def test_dropped_files_survive_a_reload_and_come_back_out(page, project):
    folder = project.folder / "mine"
    (folder / "art").mkdir(parents=True)
    picture = project.folder / project.noise(9, 7)
    files = [
        picture.rename(folder / "art/Größe 猫.png"),
        shutil.copy(ROOT / "tests/fuzz/seeds/font/tiny.ttf", folder / "tiny.ttf"),
        shutil.copy(SPECS / "ringing/ringing.csv", folder / "ringing.csv"),
        shutil.copy(SPECS / "plasma/plasma_waves.v", folder / "plasma_waves.v"),
    ]
    (folder / "mine.yaml").write_text(
        TINY
        + """layers:
  - {type: plot, data: ringing.csv, y: volts}
  - {type: image, file: "art/Größe 猫.png"}
  - {type: text, text: A, font: tiny.ttf, at: center}
""",
        encoding="utf-16",
    )
    dropped(page, folder / "mine.yaml")
    assert "cannot read" in page.text("#messages .error")
    dropped(page, *files)
    page.named("Add art/Größe 猫.png as a layer").click()
    page.settle()
    before = page.spec()
    assert before.count("猫.png") == 2
    shutil.rmtree(folder)

    page.reload()
    assert page.spec() == before
    name, archive = page.download("#download-spec")
    (project.folder / name).write_bytes(archive)
    shutil.unpack_archive(project.folder / name, folder)
    assert (folder / "plasma_waves.v").read_bytes() == (
        SPECS / "plasma" / files[3].name
    ).read_bytes()
    project.run(folder / "mine.yaml", "-o", "out")
    assert files_of_zip(page.download("#download-all")[1]) == contents(project.folder / "out")

    page.open("bars.yaml")
    page.drop(project.folder / name)
    until(lambda: page.spec() == before)
    page.settle()
    assert np.array_equal(page.pixels(), project.pixels("out/preview.png"))


def test_a_link_and_a_second_tab_destroy_no_work(page):
    def saved():
        return page.browser.find_elements("css selector", '#open [value^="kept:"]')

    shared = TINY + "layers: [{type: image, file: pictures/landscape.png}]  # é"
    page.write(shared)
    picture = page.pixels()
    page.click("#link")
    link = page.find("#link-address").get_property("value")
    page.press(Keys.ESCAPE)
    page.write(TINY + "# mine")

    page.visit(link)
    assert page.spec() == shared and np.array_equal(page.pixels(), picture)
    page.write(TINY + "# theirs")
    page.reload()
    assert page.spec().endswith("# theirs")

    first = page.browser.current_window_handle
    page.browser.switch_to.new_window()
    page.visit(link[:-40])
    assert "cut short" in page.text("#notice.error")
    page.write(TINY + "# second tab")
    page.browser.close()
    page.browser.switch_to.window(first)
    page.write(TINY + "# first tab")
    until(lambda: len(saved()) == 3)
    for index, ending in enumerate(["# first tab", "# second tab", "# mine"]):
        saved()[index].click()
        until(lambda: page.spec().endswith(ending))

    page.find("#discard").click()
    page.browser.switch_to.alert.accept()
    until(lambda: len(saved()) == 2 and page.spec().endswith("# first tab"))


def test_works_where_storage_is_refused(page):
    refusal = "IDBFactory.prototype.open = () => { throw new DOMException('', 'SecurityError'); }"
    added = page.tell("Page.addScriptToEvaluateOnNewDocument", source=refusal)
    try:
        page.reload()
        page.write(TINY + "background: lime")
        assert "cannot save" in page.text("#saving") and (page.pixels() == (0, 255, 0)).all()
        assert not page.script("return dispatchEvent(new Event('beforeunload', {cancelable: 1}))")
        bars = '#open [value="example:bars.yaml"]'
        page.find(bars).click()
        page.question().dismiss()
        until(lambda: "Nothing was opened" in page.text("#notice.error"))
        assert page.spec().endswith("lime")
        until(lambda: not page.find("#open").get_property("value").endswith("bars.yaml"))
        page.find(bars).click()
        page.question().accept()
        until(lambda: page.text("#spec-name") == "bars.yaml")
        assert all("Nothing was opened" in complaint for complaint in page.complaints())
    finally:
        page.tell("Page.removeScriptToEvaluateOnNewDocument", **added)
        page.reload()


def test_bad_files_get_the_programs_message_and_text_stays_text(page, project):
    markup = "<img src=x onerror=alert(1)>"
    broken, huge = project.folder / f"{markup}.png", project.folder / "huge.png"
    broken.write_bytes((SPECS / "pictures/landscape.png").read_bytes()[:300])
    with open(huge, "wb") as file:
        file.truncate(5 << 30)
    dropped(page, broken, huge)
    for file in broken, huge:
        spec = f'{TINY}layers: [{{type: image, file: "{file.name}"}}]'
        page.write(spec)
        (project.folder / "spec.yaml").write_text(spec)
        said = project.run("spec.yaml", status=1).stderr.splitlines()[0]
        assert page.text("#messages .error").endswith(said.partition(": error: ")[2])
    assert markup in page.text("#attachments") and page.texts("img[src=x]") == []

    page.drop(huge.rename(project.folder / "huge.yaml"))
    until(lambda: "'huge.yaml' is larger than the limit of 4 MiB" in page.text("#notice.error"))
    page.drop(broken.rename(project.folder / "broken.zip"))
    until(lambda: "cannot unpack 'broken.zip'" in page.text("#notice.error"))
    page.write(TINY + "background: lime")
    assert (page.pixels() == (0, 255, 0)).all()
    assert all("Uncaught Error" in complaint for complaint in page.complaints())


def test_a_long_run_is_ended(page):
    layer = "  - {type: pattern, pattern: bars, pipeline: [median, median, median]}\n"
    slow = "timing: 1920x1080@60\nlayers:\n" + layer * 200
    page.script(
        """window.ended = 0;
        const terminate = Worker.prototype.terminate;
        Worker.prototype.terminate = function () { ended++; terminate.call(this); };
        const post = Worker.prototype.postMessage;
        Worker.prototype.postMessage = function (job) { self.busy = 1; post.call(this, job); };"""
    )
    page.paste(slow)
    until(lambda: page.script("return self.busy"))
    page.write(TINY + "background: blue")
    assert page.script("return ended") == 1 and (page.pixels() == (0, 0, 255)).all()

    page.script(
        """const wait = setTimeout;
        window.setTimeout = (act, delay) => wait(act, delay === 60000 ? 200 : delay);"""
    )
    page.write(slow)
    assert "ended after 60 s" in page.text("#messages .error")


def test_rom_view(page, project):
    picture = project.noise(30, 20)
    page.find("#design-tab").send_keys(Keys.RIGHT)
    page.drop(project.folder / picture)
    until(lambda: picture in page.text("#rom-source"))
    page.choose("#rom-form", "coe")
    page.find('[name="dither"]').send_keys("ordered")
    page.find('[name="color-depth"]').send_keys("palette3")
    page.find('[name="size"]').send_keys("12x")
    page.settle()
    assert "--size" in page.text("#rom-messages .error") and not page.text("#rom-downloads")
    page.press("10")
    page.settle()
    page.reload()

    rom = picture.replace(".png", ".coe")
    flags = "--size=12x10 --color-depth=palette3 --dither=ordered --preview=shown.png".split()
    project.run("rom", picture, "-o", rom, *flags)
    assert "120 words of 3 bits" in page.text("#rom-messages")
    assert np.array_equal(page.pixels("#rom-picture"), project.pixels("shown.png"))
    for position, name in ("first", rom), ("last", rom.replace(".", "_palette.")):
        wanted = name, (project.folder / name).read_bytes()
        assert page.download(f"#rom-downloads :{position}-child") == wanted


def test_on_a_host_it_asks_for_nothing_more_and_fits_a_narrow_window(page):
    asked = []

    class Host(http.server.SimpleHTTPRequestHandler):
        def log_message(self, *_):
            asked.append(self.path)

    host = http.server.ThreadingHTTPServer(("127.0.0.1", 0), partial(Host, directory=PAGE.parent))
    threading.Thread(target=host.serve_forever, daemon=True).start()
    try:
        page.visit(f"http://127.0.0.1:{host.server_port}/{PAGE.name}")
        assert page.pixels().shape == (480, 640, 3) and page.complaints() == []
        assert page.script("return fetch('/leak').then(() => 'sent', () => 'refused')") == "refused"
        assert "Content Security Policy" in page.complaints()[0]
    finally:
        host.shutdown()
        host.server_close()
    assert asked == [f"/{PAGE.name}"]

    backgrounds = set()
    for scheme, tab in ("light", "preview"), ("dark", "outputs"), ("dark", "rom"):
        page.resize(340, 700, scheme)
        page.click(f"#{tab}-tab")
        assert page.script(
            "const e = document.documentElement; return e.scrollWidth <= e.clientWidth"
        )
        backgrounds.add(page.find("body").value_of_css_property("background-color"))
    assert len(backgrounds) == 2
    page.click("#about")
    for library in "@codemirror/view", "fflate", "browser_wasi_shim", "libyaml", "wasi-libc":
        assert library in page.text("#licences")
