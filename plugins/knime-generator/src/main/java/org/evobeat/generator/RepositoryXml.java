package org.evobeat.generator;

import java.util.List;
import java.util.Locale;
import org.evobeat.steps.StepInfo;

/** The entries of {@code plugin.xml} that put the nodes into KNIME's repository, in the order of the steps. */
final class RepositoryXml {
    private RepositoryXml() {}

    static String fill(String template, List<StepInfo> steps) {
        StringBuilder categories = new StringBuilder();
        StringBuilder nodes = new StringBuilder();
        String previousCategory = "";
        for (StepInfo.Group group :
                steps.stream().map(StepInfo::group).distinct().sorted().toList()) {
            String category = Names.slug(group.title());
            categories.append(category(category, group.title(), previousCategory));
            previousCategory = category;
            String previousNode = "";
            for (StepInfo step : steps) {
                if (step.group() == group) {
                    nodes.append(node(category, step.factoryClass(), previousNode));
                    previousNode = step.factoryClass();
                }
            }
        }
        return template.replace(
                        "<!-- generated categories -->", categories.toString().strip())
                .replace("<!-- generated nodes -->", nodes.toString().strip());
    }

    private static String category(String id, String title, String after) {
        return String.format(Locale.ROOT, """
                    <category path="/community/evobeat" level-id="%s" name="%s" description="%2$s" after="%s" icon="org/evobeat/knime/nodes/evobeat.png"/>
                """, id, title, after);
    }

    private static String node(String category, String factory, String after) {
        return String.format(Locale.ROOT, """
                    <node category-path="/community/evobeat/%s" factory-class="%s" after="%s"/>
                """, category, factory, after);
    }
}
