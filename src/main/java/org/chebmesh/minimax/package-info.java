/** Best uniform approximation and Chebyshev polynomials of a domain, with proved lower bounds. */
package org.chebmesh.minimax;
