"""The web page in headless Chromium, used by keys and clicks."""

import base64
import io
import os
import shutil
import zipfile

import numpy as np
import pytest
from PIL import Image

from .tools import ROOT, need, until

PAGE = ROOT / ".build/web/vgagen.html"
QUIET = """--headless --disable-gpu --disable-quic --no-first-run --disable-sync
    --disable-background-networking --disable-component-update --disable-dev-shm-usage""".split()
PASTE = """const data = new DataTransfer();
    data.setData("text/plain", arguments[0]);
    document.activeElement.dispatchEvent(
        new ClipboardEvent("paste", {clipboardData: data, bubbles: true, cancelable: true}));"""


def start_browser():
    need("chromium")
    need("chromedriver")
    webdriver = pytest.importorskip("selenium.webdriver")
    if not PAGE.exists():
        pytest.skip("the page is not built: see docs/web.md")
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in QUIET + ["--no-sandbox"] * (os.geteuid() == 0):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    service = webdriver.chrome.service.Service(shutil.which("chromedriver"))
    return webdriver.Chrome(service=service, options=options)


def files_of_zip(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


class Page:
    def __init__(self, browser, folder):
        self.browser = browser
        self.downloads = folder / "downloads"
        self.downloads.mkdir()
        self.tell("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(self.downloads))
        self.resize(1280, 800)

    def tell(self, command, **parameters):
        return self.browser.execute_cdp_cmd(command, parameters)

    def script(self, text, *arguments):
        return self.browser.execute_script(text, *arguments)

    def resize(self, width, height, scheme="light"):
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        self.tell("Emulation.setDeviceMetricsOverride", **size)
        self.tell(
            "Emulation.setEmulatedMedia",
            features=[{"name": "prefers-color-scheme", "value": scheme}],
        )

    def visit(self, address=PAGE.as_uri()):
        self.browser.get("about:blank")
        self.browser.get(address)
        self.settle()

    def reload(self):
        self.browser.refresh()
        self.settle()

    def settle(self):
        """Until nothing in sight is busy, and the work is saved."""
        idle = """return document.querySelector("#view-tabs [aria-selected]") &&
            ![...document.querySelectorAll("[aria-busy=true], .saving")]
                .some(e => e.offsetParent)"""
        until(lambda: self.script(idle))

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

    def named(self, label):
        return self.find(f'[aria-label="{label}"]')

    def texts(self, selector):
        everything = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)"
        return self.script(everything, selector)

    def text(self, selector):
        return "\n".join(self.texts(selector))

    def click(self, selector):
        self.find(selector).click()
        self.settle()

    def choose(self, selector, value):
        self.click(f'{selector} option[value="{value}"]')

    def open(self, example):
        self.choose("#open", f"example:{example}")
        until(lambda: self.text("#spec-name") == example.split("/")[-1])
        self.settle()

    def press(self, *keys):
        self.browser.switch_to.active_element.send_keys(*keys)

    def paste(self, spec):
        """Over the editor's text."""
        from selenium.webdriver import Keys

        self.find("#editor .cm-content").send_keys(Keys.CONTROL, "a")
        self.script(PASTE, spec)

    def write(self, spec):
        self.paste(spec)
        self.settle()

    def spec(self):
        return self.text("#editor .cm-line")

    def drop(self, *paths):
        data = {"items": [], "files": list(map(str, paths)), "dragOperationsMask": 1}
        for step in "dragEnter", "dragOver", "drop":
            self.tell("Input.dispatchDragEvent", type=step, x=200, y=200, data=data)

    def download(self, selector):
        """The file's name and its bytes."""
        self.find(selector).click()
        [path] = until(
            lambda: [
                path
                for path in self.downloads.glob("[!.]*")
                if path.suffix != ".crdownload" and path.stat().st_size
            ]
        )
        data = path.read_bytes()
        path.unlink()
        return path.name, data

    def pixels(self, selector="#frame"):
        address = self.script(
            """const source = arguments[0], canvas = document.createElement("canvas");
            canvas.width = source.naturalWidth ?? source.width;
            canvas.height = source.naturalHeight ?? source.height;
            canvas.getContext("2d").drawImage(source, 0, 0);
            return canvas.toDataURL();""",
            self.find(selector),
        )
        png = io.BytesIO(base64.b64decode(address.partition(",")[2]))
        return np.array(Image.open(png).convert("RGB"))

    def question(self):
        """The browser's own dialogue box, once it is up."""
        from selenium.webdriver.support.expected_conditions import alert_is_present

        return until(lambda: alert_is_present()(self.browser))

    def complaints(self):
        """What the browser's console has gained: exceptions, and breaches of the policy."""
        return [entry["message"] for entry in self.browser.get_log("browser")]
