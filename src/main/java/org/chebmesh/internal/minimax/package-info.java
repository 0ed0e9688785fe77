/**
 * The solver and the proof behind best approximations and Chebyshev polynomials, as in
 * docs/minimax.md. It takes domains from geometry and returns polynomials of projection, with the
 * bounds of search.
 */
package org.chebmesh.internal.minimax;
