/**
 * Not part of the API: local coordinates, barycentric and Newton forms, their error bounds, and
 * what a search asks of them. It may use geometry and the internal packages ball, curve and linalg.
 */
package org.chebmesh.internal.poly;
