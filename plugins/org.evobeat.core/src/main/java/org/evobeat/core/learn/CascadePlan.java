package org.evobeat.core.learn;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.evobeat.core.BadInputException;
import org.evobeat.core.Monitor;
import org.evobeat.core.model.Cascade;
import org.evobeat.core.table.Column;

/**
 * The shape of a two-phase cascade.
 *
 * @param order the abnormal classes that get a stage; if empty, all of them, the commonest first
 */
public record CascadePlan(String normal, List<String> order) {
    public CascadePlan {
        order = List.copyOf(order);
        if (normal.equals(Cascade.OTHER) || order.contains(Cascade.OTHER)) {
            throw new BadInputException("The class " + Cascade.OTHER
                    + " stands for all other classes in a cascade, so it can be neither the normal class nor a stage");
        }
        if (order.contains(normal)) {
            throw new BadInputException("The normal class " + normal + " cannot also be a stage of the cascade");
        }
    }

    /** The stages that these labels allow. */
    List<String> stages(Column labels, Monitor monitor) {
        Map<String, Integer> sizes = new TreeMap<>();
        for (int row = 0; row < labels.size(); row++) {
            String label = labels.text(row);
            if (label != null) {
                sizes.merge(label, 1, Integer::sum);
            }
        }
        if (sizes.remove(normal) == null) {
            throw new BadInputException("No row has the normal class \"" + normal + "\". The classes are "
                    + String.join(", ", sizes.keySet()));
        }
        sizes.remove(Cascade.OTHER);
        if (order.isEmpty()) {
            return sizes.entrySet().stream()
                    .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                    .map(Map.Entry::getKey)
                    .toList();
        }
        List<String> absent =
                order.stream().filter(label -> !sizes.containsKey(label)).toList();
        if (!absent.isEmpty()) {
            monitor.warn("These classes have no training rows, so they get no stage: " + String.join(", ", absent));
        }
        return order.stream().filter(sizes::containsKey).toList();
    }

    Examples gateExamples(Examples all) {
        Column labels = all.labels();
        return all.relabelled(
                row -> labels.isMissing(row) ? null : normal.equals(labels.text(row)) ? normal : Cascade.OTHER);
    }

    /** A stage learns its class against the abnormal rows of no earlier class. */
    Examples stageExamples(Examples all, List<String> stages, int stage) {
        List<String> earlier = stages.subList(0, stage);
        return all.relabelled(row -> {
            String label = all.labels().text(row);
            if (label == null || label.equals(normal) || earlier.contains(label)) {
                return null;
            }
            return label.equals(stages.get(stage)) ? label : Cascade.OTHER;
        });
    }
}
