// Sizes a picture to its stage: in whole pixels where it is enlarged, so that none is uneven.

export function fitToStage(picture: HTMLCanvasElement | HTMLImageElement): void {
  const stage = picture.parentElement;
  if (!stage) return;
  const fit = () => {
    const [width, height] =
      picture instanceof HTMLImageElement
        ? [picture.naturalWidth, picture.naturalHeight]
        : [picture.width, picture.height];
    const room = Math.min(stage.clientWidth / width, stage.clientHeight / height);
    const exact = room * devicePixelRatio;
    const factor = exact < 1 ? exact : Math.floor(exact);
    picture.style.width = `${(width * factor) / devicePixelRatio}px`;
    picture.style.imageRendering = exact < 1 ? "auto" : "pixelated";
  };
  new ResizeObserver(fit).observe(stage);
  new MutationObserver(fit).observe(picture, { attributeFilter: ["width", "height"] });
  picture.addEventListener("load", fit);
}
