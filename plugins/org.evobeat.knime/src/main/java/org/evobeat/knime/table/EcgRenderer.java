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

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(TracePainter.WIDTH, TracePainter.HEIGHT);
    }

    @Override
    public Dimension getPreferredSize(Dimension room) {
        double scale = TracePainter.scale(room.width, room.height);
        return new Dimension(
                (int) Math.round(TracePainter.WIDTH * scale), (int) Math.round(TracePainter.HEIGHT * scale));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D pen = (Graphics2D) graphics.create();
        try {
            TracePainter painter = new TracePainter(pen, getWidth(), getHeight());
            if (value instanceof EcgCell cell) {
                painter.paint(cell.trace());
            }
            // A missing cell reads "?".
            painter.caption(String.valueOf(value));
        } finally {
            pen.dispose();
        }
    }
}
