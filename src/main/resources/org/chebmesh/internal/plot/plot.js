// Draws each <div class="plot"> from the JSON inside it. Saved plots and reports share this file.
(function () {
  "use strict";
  const PHONE_WIDTH = 560;

  // A figure of ours carries a second layout, with its panels in one column.
  function forPhone(figure) {
    const narrow = figure.narrow;
    if (!narrow) return figure;
    for (const trace of figure.data) {
      if (trace.colorbar) Object.assign(trace.colorbar, narrow.colorbars[trace.xaxis]);
    }
    return { ...figure, layout: { ...figure.layout, ...narrow.layout } };
  }

  for (const holder of document.querySelectorAll("div.plot")) {
    const source = holder.querySelector("script").textContent;
    const canvas = holder.appendChild(document.createElement("div"));
    let drawnNarrow = null;
    const draw = () => {
      const narrow = holder.clientWidth > 0 && holder.clientWidth < PHONE_WIDTH;
      if (narrow === drawnNarrow) {
        if (holder.clientWidth > 0) Plotly.relayout(canvas, { width: holder.clientWidth });
        return;
      }
      drawnNarrow = narrow;
      const figure = narrow ? forPhone(JSON.parse(source)) : JSON.parse(source);
      const layout = { ...figure.layout, width: holder.clientWidth || undefined };
      // On a touch screen a drag should scroll the page, not zoom the plot.
      if (narrow) layout.dragmode = false;
      const config = { showSendToCloud: false, ...figure.config, responsive: false };
      Plotly.newPlot(canvas, { ...figure, layout, config });
    };
    draw();
    let width = holder.clientWidth;
    new ResizeObserver(() => {
      if (holder.clientWidth !== width) {
        width = holder.clientWidth;
        requestAnimationFrame(draw);
      }
    }).observe(holder);
  }
})();
