/**
 * Not part of the API: the tuned loops, threads and cancellation, which any release may change.
 *
 * <p>Every number is computed by the same operations in the same order whatever the thread count or
 * the vector width. Loops are vectorised across points and never across the terms of a sum.
 */
package org.chebmesh.internal.linalg;
