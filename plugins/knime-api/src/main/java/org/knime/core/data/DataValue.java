package org.knime.core.data;

public interface DataValue {
    class UtilityFactory {
        protected UtilityFactory() {}
    }
}
