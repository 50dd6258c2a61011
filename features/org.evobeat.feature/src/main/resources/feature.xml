<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.evobeat.feature" label="EvoBeat" version="${project.version}" provider-name="EvoBeat">
  <description>
    Nodes that read ECG records, find heartbeats, name them with evolved, readable rules, and export the whole path as
    C for a microcontroller. For research and teaching; not a medical device.
  </description>
  <license url="LICENSE">
    EvoBeat is free software under the GNU General Public License, version 3 or later. It comes with no warranty. The
    libraries in its bundles keep their own licences: see licenses/README.md in the bundle org.evobeat.core. Its shipped
    model and detector contain information from PhysioNet's MIT-BIH databases, which are made available under the ODC
    Attribution License.
  </license>

  <plugin id="org.evobeat.core" version="${project.version}" unpack="false"/>
  <plugin id="org.evobeat.steps" version="${project.version}" unpack="false"/>
  <plugin id="org.evobeat.knime" version="${project.version}" unpack="false"/>
</feature>
