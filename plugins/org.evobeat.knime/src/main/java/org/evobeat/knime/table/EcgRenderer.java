package org.evobeat.knime.table;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.renderer.AbstractDataValueRendererFactory;
import org.knime.core.data.renderer.AbstractPainterDataValueRenderer;
import org.knime.core.data.renderer.DataValueRenderer;

/** Shows an ECG cell in KNIME's tables. */
public final class EcgRenderer extends AbstractPainterDataValueRenderer {
    private static final long serialVersionUID = 1L;
    private static final String DESCRIPTION = "ECG trace";

    private transient @Nullable Object value;

    /** Named in {@code plugin.xml}. */
    public static final class Factory extends AbstractDataValueRendererFactory {
        @Override
        public String getDescription() {
            return DESCRIPTION;
        }

        @Override
        public DataValueRenderer createRenderer(DataColumnSpec column) {
            return new EcgRenderer();
        }
    }

    @Override
    public String getDescription() {
        return DESCRIPTION;
    }

    @Override
    protected void setValue(@Nullable Object cell) {
        value = cell;
    }

    /** Where a row's height follows its content, the strip is a little larger. */
    @Override
    public Dimension getPreferredSize() {
        return new Dimension(TracePainter.FULL_WIDTH * 4 / 3, TracePainter.HEIGHT * 4 / 3);
    }

    @Override
    public Dimension getPreferredSize(Dimension room) {
        return TracePainter.size(room);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D pen = (Graphics2D) graphics.create();
        try {
            TracePainter painter = new TracePainter(pen, getSize());
            if (value instanceof EcgCell cell) {
                painter.paint(cell.trace(), cell.toString());
            } else {
                painter.paintMissing();
            }
        } finally {
            pen.dispose();
        }
    }
}
