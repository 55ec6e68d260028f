/** Reads the mass-property reports of SolidWorks, Creo and Fusion by their symbols and layout, in any language. */
package org.polhode.internal.cad;
