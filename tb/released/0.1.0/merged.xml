<?xml version="1.0"?>
<testsuites>
  <testsuite name="eanupc.regress" tests="3" failures="3">
    <properties>
      <property name="format" value="1" />
      <property name="seed" value="3" />
      <property name="scans" value="24" />
      <property name="first_case" value="0" />
      <property name="config" value="" />
      <property name="shard" value="1" />
      <property name="shards" value="1" />
      <property name="mismatches" value="0" />
      <property name="failed_checks" value="2" />
      <property name="coverage/checks/clean scans read rightly" value="8" />
      <property name="coverage/configurations/full" value="8" />
      <property name="coverage/configurations/small" value="8" />
      <property name="coverage/configurations/standard" value="8" />
      <property name="coverage/drops/candidate" value="0" />
      <property name="coverage/drops/layout" value="0" />
      <property name="coverage/drops/match" value="0" />
      <property name="coverage/drops/number" value="0" />
      <property name="coverage/drops/presentation" value="0" />
      <property name="coverage/drops/result" value="0" />
      <property name="coverage/drops/vote" value="0" />
      <property name="coverage/reads/UPC-A forward" value="2" />
      <property name="coverage/reads/UPC-A reverse" value="2" />
      <property name="coverage/reads/UPC-E forward" value="2" />
      <property name="coverage/reads/UPC-E reverse" value="2" />
      <property name="coverage/rejections/check digit" value="0" />
      <property name="coverage/rejections/guard" value="0" />
      <property name="coverage/rejections/quiet zone" value="0" />
      <property name="coverage/rejections/set pattern" value="0" />
      <property name="coverage/rejections/type switched off" value="0" />
      <property name="coverage/results/no-reads" value="4" />
      <property name="coverage/results/numbers" value="2" />
      <property name="coverage/scans/clean" value="16" />
      <property name="coverage/scans/impaired" value="8" />
      <property name="coverage/stimulus/clocks" value="134229" />
      <property name="coverage/stimulus/resets" value="0" />
      <property name="coverage/stimulus/scans with back-pressure" value="12" />
      <property name="coverage/stimulus/scans with idle clocks" value="20" />
      <property name="coverage/stimulus/scans with two symbols" value="0" />
      <property name="coverage/stimulus/scans without marks" value="0" />
    </properties>
    <testcase classname="eanupc.regress" name="6 cases from 0, seed 3">
      <failure message="2 failed" />
    </testcase>
    <testcase classname="eanupc.regress" name="case 0">
      <failure type="check" message="the reads of clean scans should be [EAN-13 9519637727941+66 forward in scan 0; EAN-13 9519637727941+66 reverse in scan 1; EAN-13 9519637727941+66 forward in scan 2; EAN-13 9519637727941+66 forward in scan 3], but are []">eanupc regress --seed 3 --case 0 --scans 4</failure>
    </testcase>
    <testcase classname="eanupc.regress" name="case 2">
      <failure type="check" message="the reads of clean scans should be [UPC-E 0066023000076+14 forward in scan 0; UPC-E 0066023000076+14 forward in scan 1; UPC-E 0066023000076+14 forward in scan 2; UPC-E 0066023000076+14 forward in scan 3], but are []">eanupc regress --seed 3 --case 2 --scans 4</failure>
    </testcase>
  </testsuite>
</testsuites>
