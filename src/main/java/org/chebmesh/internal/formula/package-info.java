/**
 * Formulas: read once into a program, which gives values or is multiplied out into a curve. Uses
 * balls, the series of curves and the shared checks, and no API package.
 */
package org.chebmesh.internal.formula;
