/** The job for {@code spark-submit}. It calls none of Scala's classes, so one jar serves Spark on any Scala. */
@NullMarked
package org.evobeat.spark;

import org.jspecify.annotations.NullMarked;
