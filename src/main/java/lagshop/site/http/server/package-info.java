/** Jetty and Javalin: listening, static files, and spooling bodies so that slow clients hold no thread. */
@NullMarked
package lagshop.site.http.server;

import org.jspecify.annotations.NullMarked;
