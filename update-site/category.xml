<?xml version="1.0" encoding="UTF-8"?>
<site>
  <!-- KNIME's installer lists only features that are in a category. -->
  <category-def name="evobeat" label="EvoBeat">
    <description>Finds and names abnormal heartbeats. For research and teaching.</description>
  </category-def>
  <feature id="org.evobeat.feature">
    <category name="evobeat"/>
  </feature>
</site>
