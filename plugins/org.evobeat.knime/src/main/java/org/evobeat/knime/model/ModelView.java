package org.evobeat.knime.model;

import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.evobeat.core.model.Model;
import org.evobeat.core.path.Lineage;

/** The view of a model port: the model's summary and what it has learned. */
final class ModelView {
    private ModelView() {}

    static JComponent of(Model model) {
        JTextArea text = new JTextArea(text(model));
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        JScrollPane view = new JScrollPane(text);
        view.setName("Model");
        return view;
    }

    private static String text(Model model) {
        StringBuilder text = new StringBuilder(model.summary() + ".\n");
        if (model.lineage() instanceof Lineage.Unknown unknown) {
            text.append("It has no signal path, because " + unknown.reason() + ".\n");
        }
        return text + "\n" + model.classifier().describe(model.features());
    }
}
