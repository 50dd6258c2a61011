/** What tests need from outside the JVM. */
@NullMarked
package org.evobeat.testing;

import org.jspecify.annotations.NullMarked;
