package org.evobeat.knime.model;

import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.evobeat.core.model.Model;
import org.evobeat.core.model.Rule;
import org.evobeat.core.model.RuleList;
import org.evobeat.core.path.Lineage;

/** The view of a model port: the model's summary and its rules. */
final class RulesView {
    private RulesView() {}

    static JComponent of(Model model) {
        JTextArea text = new JTextArea(text(model));
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        JScrollPane view = new JScrollPane(text);
        view.setName("Rules");
        return view;
    }

    private static String text(Model model) {
        StringBuilder text = new StringBuilder(model.summary() + ".\n");
        if (model.lineage() instanceof Lineage.Unknown unknown) {
            text.append("It has no signal path, because " + unknown.reason() + ".\n");
        }
        for (RuleList list : model.classifier().lists()) {
            text.append("\n" + list.name() + "\n");
            for (Rule rule : list.rules()) {
                text.append("  " + rule.describe(model.features()) + " \u2192 " + rule.label() + " (" + rule.correct()
                        + " of " + rule.covered() + " training rows)\n");
            }
        }
        return text.toString();
    }
}
