/**
 * Not part of the API: the orthonormal basis of a sample, fits, kernel sums, and their error
 * bounds. It may use EJML and the internal packages ball, linalg and poly.
 */
package org.chebmesh.internal.lsq;
