/** Holds this build to what earlier releases offered to other programs. */
package lagshop.compatibility;
