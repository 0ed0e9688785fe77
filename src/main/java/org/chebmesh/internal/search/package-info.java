/**
 * Not part of the API: the cells of branch and bound, the rounding allowance of their bounds, and
 * the budget of a search. It may use geometry and the internal packages curve, linalg, meshing and
 * poly, but not mesh.
 */
package org.chebmesh.internal.search;
