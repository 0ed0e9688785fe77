/**
 * Turns the text of an SVG drawing into curves. It may use {@code geometry} and {@code internal},
 * and opens no file.
 */
package org.chebmesh.internal.svg;
