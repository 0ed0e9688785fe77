/**
 * Polynomial pieces that follow a curve known only by its values. Nothing here is a proof. Uses the
 * series of curves, balls, vectors and the shared checks, and no API package.
 */
package org.chebmesh.internal.trace;
