<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-21T00:00:00Z</last-modified>
    <description>Learns on DS1 and scores on DS2 of the MIT-BIH Arrhythmia Database (Moody and Mark, 2001; PhysioNet, ODC-By 1.0), with evolved rules beside Weka's JRip, J48, random forest and logistic regression. For research and teaching, not diagnosis.</description>
</workflow-metadata>
