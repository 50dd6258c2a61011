package org.evobeat.core.model;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evobeat.core.BadInputException;

/** Rule lists with a vote each. Of labels with as many votes, the one that got there first wins. */
public record Vote(List<RuleList> lists) implements Rules {
    public Vote {
        lists = List.copyOf(lists);
        if (lists.isEmpty() || lists.size() > Short.MAX_VALUE) {
            throw new BadInputException("A vote needs from 1 to " + Short.MAX_VALUE + " rule lists");
        }
    }

    /** The confidence is the winner's share of the votes, and the rule is the surest of those that voted for it. */
    @Override
    public Prediction predict(Row row) {
        Map<String, Integer> votes = new HashMap<>();
        List<Prediction> answers = lists.stream().map(list -> list.predict(row)).toList();
        String winner = "";
        int most = 0;
        for (Prediction answer : answers) {
            int count = votes.merge(answer.label(), 1, Integer::sum);
            if (count > most) {
                most = count;
                winner = answer.label();
            }
        }
        Prediction surest = null;
        for (Prediction answer : answers) {
            if (answer.label().equals(winner) && (surest == null || answer.confidence() > surest.confidence())) {
                surest = answer;
            }
        }
        return requireNonNull(surest).with(winner, most / (double) lists.size());
    }

    @Override
    public String type() {
        return RulesJson.VOTE;
    }

    @Override
    public String summary() {
        return "Vote of " + lists.size() + " lists: " + ruleCount() + " rules";
    }
}
