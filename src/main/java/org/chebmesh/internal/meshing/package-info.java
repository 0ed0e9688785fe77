/**
 * Not part of the API: the points of a mesh, their local coordinates, thinning, pseudo-Leja points
 * and arc length. It may use geometry and the internal packages curve, linalg and poly, but not
 * mesh.
 */
package org.chebmesh.internal.meshing;
