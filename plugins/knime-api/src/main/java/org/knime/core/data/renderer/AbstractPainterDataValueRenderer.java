package org.knime.core.data.renderer;

import java.awt.Dimension;
import javax.swing.JComponent;

public abstract class AbstractPainterDataValueRenderer extends JComponent implements DataValueRenderer {
    private static final long serialVersionUID = 1L;

    public native String getDescription();

    protected abstract void setValue(Object value);

    public native Dimension getPreferredSize(Dimension room);
}
