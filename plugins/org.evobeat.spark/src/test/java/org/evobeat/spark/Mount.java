package org.evobeat.spark;

import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;

/** Shows a local folder through Hadoop's viewfs, which the job must treat as it does any remote file system. */
final class Mount {
    static final String ROOT = "viewfs://archive/mount";
    static final String SETTING = "fs.viewfs.mounttable.archive.link./mount";

    private Mount() {}

    static Configuration of(Path folder) {
        Configuration hadoop = new Configuration();
        hadoop.set(SETTING, folder.toUri().toString());
        hadoop.setBoolean("fs.viewfs.impl.disable.cache", true);
        return hadoop;
    }

    static org.apache.hadoop.fs.Path path(String below) {
        return new org.apache.hadoop.fs.Path(ROOT + "/" + below);
    }
}
