/**
 * Curves as series with proved errors: their points, their connected pieces, splines and tracing.
 * Uses balls, vectors and the shared checks, and no API package.
 */
package org.chebmesh.internal.curve;
