/**
 * Not part of the API: the cells, sides and panels of branch and bound, what they have proved, and
 * the budget of a search. It may use geometry and the internal packages curve, linalg, meshing and
 * poly, but not mesh.
 */
package org.chebmesh.internal.search;
