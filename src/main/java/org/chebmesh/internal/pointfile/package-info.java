/**
 * Turns the text of a table into points or into a Tablesaw table, and a table into text. It may use
 * {@code geometry}, {@code internal} and Tablesaw, and opens no file.
 */
package org.chebmesh.internal.pointfile;
