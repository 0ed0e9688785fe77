// Turns the page's figure into a cropped image. The outcome is left in an attribute of <html>:
// data-done holds the file in base 64, or data-failed the reason. For PDF, the page is the image.
(async function () {
  "use strict";
  const MARGIN = 3;
  const PNG_SCALE = 4;
  const holder = document.querySelector("div.plot");
  const format = holder.dataset.format;
  const figure = JSON.parse(holder.textContent);
  const outcome = document.documentElement.dataset;

  async function painted(svg, scale) {
    const image = new Image();
    await new Promise((onload, onerror) =>
      Object.assign(image, { onload, onerror, src: `data:image/svg+xml,${encodeURIComponent(svg)}` }));
    const canvas = document.createElement("canvas");
    Object.assign(canvas, { width: scale * image.width, height: scale * image.height });
    canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
    return canvas;
  }

  // By pixels, since an element's bounding box includes what is clipped away.
  function inkedBox(canvas) {
    const { width, height } = canvas;
    const pixels = new Uint32Array(canvas.getContext("2d").getImageData(0, 0, width, height).data.buffer);
    let [left, top, right, bottom] = [width, height, 0, 0];
    pixels.forEach((pixel, i) => {
      if (pixel === 0xffffffff) return;
      const [x, y] = [i % width, Math.floor(i / width)];
      [left, top] = [Math.min(left, x), Math.min(top, y)];
      [right, bottom] = [Math.max(right, x + 1), Math.max(bottom, y + 1)];
    });
    return [left - MARGIN, top - MARGIN, right - left + 2 * MARGIN, bottom - top + 2 * MARGIN];
  }

  try {
    const size = { width: figure.layout.width, height: figure.layout.height };
    const whole = await Plotly.toImage(figure, { format: "svg", imageDataOnly: true, ...size });
    const box = inkedBox(await painted(whole, 1));
    const [, , width, height] = box;
    const svg = new DOMParser().parseFromString(whole, "image/svg+xml").documentElement;
    for (const [name, value] of Object.entries({ width, height, viewBox: box.join(" ") })) {
      svg.setAttribute(name, value);
    }
    const text = new XMLSerializer().serializeToString(svg);
    const style = document.head.appendChild(document.createElement("style"));
    style.textContent = `@page { size: ${width}px ${height}px; margin: 0 } svg { position: fixed; inset: 0 }`;
    document.body.replaceChildren(svg);
    outcome.done =
      format === "png"
        ? (await painted(text, PNG_SCALE)).toDataURL().split(",")[1]
        : btoa(unescape(encodeURIComponent(text)));
  } catch (error) {
    outcome.failed = error;
  }
})();
