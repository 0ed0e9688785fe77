/**
 * Pictures as Plotly figures, pages and image files. Traces and axes come from jsplot's builders,
 * with JSON added for what those lack. Uses geometry, curve and linalg, and knows nothing of
 * Jupyter or of what a plotted function means.
 */
package org.chebmesh.internal.plot;
