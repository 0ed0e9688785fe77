/**
 * Not part of the API: the measured hot loops, and the arrays that they work on. It knows nothing
 * of curves or polynomials, and may use only the package internal.
 *
 * <p>Every number is computed by the same operations in the same order whatever the thread count or
 * the vector width. Loops are vectorised across points and never across the terms of a sum.
 */
package org.chebmesh.internal.linalg;
