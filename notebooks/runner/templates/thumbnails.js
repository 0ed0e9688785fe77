// Draws each plot of the index small and still, with no text.
for (const holder of document.querySelectorAll("div.picture:has(> script)")) {
  const { data, layout = {} } = JSON.parse(holder.firstElementChild.textContent);
  layout.xaxis ??= {};
  layout.yaxis ??= {};
  for (const [name, axis] of Object.entries(layout)) {
    if (/^[xy]axis\d*$/.test(name)) Object.assign(axis, { visible: false, automargin: false });
  }
  for (const trace of data) {
    trace.showscale = false;
    if (trace.contours) trace.contours.showlabels = false;
    if (typeof trace.marker?.size === "number") trace.marker.size *= 0.7;
  }
  const bare = { title: {}, annotations: [], sliders: [], updatemenus: [], showlegend: false };
  const frame = { width: 240, height: 180, margin: { l: 6, r: 6, t: 6, b: 6 } };
  const canvas = holder.appendChild(document.createElement("div"));
  Plotly.newPlot(canvas, data, { ...layout, ...bare, ...frame }, { staticPlot: true });
}
