/**
 * Curves as series with proved errors: the map σ, their points, their connected pieces and splines.
 * Uses balls, vectors and the shared checks, and no API package.
 */
package org.chebmesh.internal.curve;
