package org.evobeat.core.model;

import java.util.List;
import org.evobeat.core.BadInputException;

/**
 * Ordered rules, of which the first that matches decides. The last has no conditions, so one always does.
 *
 * @param name what its rules are called by, such as "Phase 1"; empty for a list that stands alone
 */
public record RuleList(String name, List<Rule> rules) implements Rules {
    public RuleList {
        rules = List.copyOf(rules);
        if (rules.isEmpty() || !rules.get(rules.size() - 1).conditions().isEmpty()) {
            throw new BadInputException("A rule list must end in a rule with no conditions");
        }
    }

    @Override
    public Prediction predict(Row row) {
        int index = 0;
        while (!rules.get(index).matches(row)) {
            index++;
        }
        return Prediction.ofRule(this, index);
    }

    @Override
    public List<RuleList> lists() {
        return List.of(this);
    }

    @Override
    public String type() {
        return RulesJson.RULE_LIST;
    }

    @Override
    public String summary() {
        return "Rule list: " + ruleCount() + " rules";
    }
}
