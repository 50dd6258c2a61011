package org.evobeat.spark;

import java.io.Serializable;
import org.apache.hadoop.fs.Path;

/**
 * A record of the archive.
 *
 * @param name its name in the tables, which no other record of the job has
 * @param file its EDF or CSV file, or its WFDB header
 */
record Source(String name, Path file) implements Serializable {}
