package org.evobeat.core.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.evobeat.core.Fixtures;
import org.evobeat.core.Monitor;
import org.evobeat.core.SmallTables;
import org.evobeat.core.evaluate.Predictor;
import org.evobeat.core.feature.Beats;
import org.evobeat.core.learn.Preset;
import org.evobeat.core.learn.RuleSettings;
import org.evobeat.core.model.Model;
import org.evobeat.core.table.Table;
import org.evobeat.core.training.TrainingSet;
import org.junit.jupiter.api.Test;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.CheckClassifier;
import weka.classifiers.Evaluation;
import weka.core.CheckOptionHandler;
import weka.core.Instances;

class EvolutionaryRulesTest {
    @Test
    void passesWekasCheckClassifier() {
        StringBuilder said = new StringBuilder();
        CheckClassifier check = new CheckClassifier() {
            @Override
            protected void print(Object message) {
                said.append(message);
            }
        };
        check.setClassifier(new EvolutionaryRules());

        check.doTests();

        // It also says no to each thing that a classifier does not claim to do.
        assertThat(said.toString().lines().filter(line -> line.endsWith("...no") || line.contains("...no (")))
                .allMatch(
                        line -> line.matches(
                                "(updateable|weighted instances|multi-instance) classifier.*|basic predict.*((numeric|date|string|relational) class|(string|relational) predictors).*"));
        assertThat(said.toString())
                .contains("missing", "correct initialisation during buildClassifier", "serialVersionUID...yes");
        assertThat(said.toString().lines().filter(line -> line.endsWith("...yes")))
                .hasSize(18);
    }

    @Test
    void passesWekasCheckOptionHandler() {
        CheckOptionHandler check = new CheckOptionHandler();
        check.setOptionHandler(new EvolutionaryRules());
        check.setUserOptions(new String[] {"-P", "standard", "-R", "7", "-S", "3"});
        check.setSilent(true);

        check.doTests();

        assertThat(check.getSuccess()).isTrue();
    }

    @Test
    void aSerializedCopyShowsItsRulesAndLabelsAsOurPredictorDoes() throws Exception {
        Table table = SmallTables.LOANS.table();
        TrainingSet rows =
                TrainingSet.of(table, "label", Beats.featureColumns(table.spec(), "label", List.of()), Monitor.SILENT);
        Instances instances = new Header(rows.features(), rows.classes()).instances(rows);
        Model ours = Fixtures.learner(table, RuleSettings.of(Preset.QUICK))
                .learnList()
                .model();
        EvolutionaryRules learner = new EvolutionaryRules();
        learner.buildClassifier(instances);

        EvolutionaryRules copy = (EvolutionaryRules) AbstractClassifier.makeCopy(learner);

        double[] indices = new Evaluation(instances).evaluateModel(copy, instances);
        assertThat(Arrays.stream(indices).mapToObj(index -> rows.classes().get((int) index)))
                .isEqualTo(Fixtures.texts(Predictor.predict(ours, table, Monitor.SILENT), "predicted"));
        assertThat(copy.toString()).contains(ours.classifier().describe(ours.features()));
    }
}
