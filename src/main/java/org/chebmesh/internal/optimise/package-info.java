/**
 * Not part of the API: the search for better nodes, and L-BFGS. It may use geometry, mesh,
 * projection and their machinery. Of the API packages, only nodes uses it.
 */
package org.chebmesh.internal.optimise;
