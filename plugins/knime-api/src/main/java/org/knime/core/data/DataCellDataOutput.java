package org.knime.core.data;

import java.io.DataOutput;
import java.io.IOException;

public interface DataCellDataOutput extends DataOutput {
    @Override
    void writeUTF(String text) throws IOException;
}
