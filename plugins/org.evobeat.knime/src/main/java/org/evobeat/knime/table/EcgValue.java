package org.evobeat.knime.table;

import java.io.IOException;
import org.evobeat.core.record.Recording;
import org.knime.core.data.DataValue;
import org.knime.core.data.ExtensibleUtilityFactory;

/** What a cell of the data type "ECG" offers. */
public interface EcgValue extends DataValue {
    /** KNIME finds this field by its name. */
    UtilityFactory UTILITY = new ExtensibleUtilityFactory(EcgValue.class) {
        @Override
        public String getName() {
            return "ECG";
        }
    };

    /** Reads the recording's marks from the disk, on each call. Its signal stays there. */
    Recording recording() throws IOException;
}
