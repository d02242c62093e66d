package org.avoj.survey.setting;

import java.util.List;
import java.util.stream.Stream;
import org.avoj.survey.setting.Declaration.Effect;
import org.avoj.survey.setting.Declaration.ValueType;

/**
 * The keys of a job file, in the order in which they are saved. Each is also an option: {@code
 * inlineByte} is {@code --inline-byte}. A new one is declared here, and read where it is used.
 */
@SuppressWarnings("ImmutableEnumChecker") // A declaration is immutable, but cannot be marked so.
public enum JobKey implements Setting {
  VERSION(Group.FILE_ONLY, ValueType.INTEGER.of("N", "The version of the job's format.")),
  STACKS(
      Group.STACKS,
      ValueType.STACKS.of("ANGLE=FILE", "The angle stacks, in the order of their scales.")),
  GATHERS(
      Group.STACKS,
      ValueType.FILE.of("FILE", "Angle gathers instead of stacks, with the angle at byte 37.")),
  SCALE(
      Group.SCALE,
      ValueType.TEXT.of(
          "SCALE",
          "What turns amplitudes into reflection coefficients, negative for reversed polarity: one"
              + " number, one for each stack joined by commas, or rms[:0.04] for a first look.")),
  CALIBRATION(
      Group.SCALE,
      ValueType.FILE.of(
          "TIE.json", "The scales, and the default vpvs, from %s.", Command.CALIBRATE)),
  TRUST_CALIBRATION(
      Group.SCALE,
      flag("Use the calibration on stacks that cannot be shown to be those that were tied.")),
  ALIGN(Group.CONDITIONING, flag("Shift each stack in time onto the nearest-angle one.")),
  MAX_SHIFT(
      Group.CONDITIONING,
      ValueType.NUMBER.of("MS", "The largest shift that %s may apply.", ALIGN).orElse("12")),
  BALANCE(
      Group.CONDITIONING, flag("Shape the stacks to a common spectrum, keeping peak amplitudes.")),
  DECONVOLVE(
      Group.CONDITIONING,
      flag("Apply zero-phasing and spectral matching, with the calibration's wavelets.")),
  VPVS(
      Group.ATTRIBUTES,
      ValueType.FIELD.of(
          "well|FILE|NUMBER",
          "Vp/Vs for all attributes: the calibration's trend, a table of time and Vp/Vs, a cube, or"
              + " one value. An attribute's own vpvs= wins.")),
  BACKGROUND(
      Group.ATTRIBUTES,
      ValueType.CUBES.of(
          "NAME=FILE",
          "A low-frequency cube of vp, vs or rho, instead of the wells' trend. Repeat. A unit that"
              + " the file does not state is given as in vp-unit=ft/s.")),
  PS_TIME(
      Group.STACKS,
      flag("The PS stacks are in PS time: register them to PP time, by the well tie or by Vp/Vs.")),
  INLINE_BYTE(
      Group.HEADERS,
      ValueType.INTEGER.of(
          "N", "Where the inline number starts in a trace header. Default: detect.")),
  CROSSLINE_BYTE(
      Group.HEADERS,
      ValueType.INTEGER.of("N", "Where the crossline number starts in a trace header.")),
  SAMPLE_FORMAT(
      Group.HEADERS,
      ValueType.TEXT.of(
          "FORMAT",
          "The sample format, if the header has it wrong: ibm, ieee, int8, int16, int32 or"
              + " uint8.")),
  INTERVAL(
      Group.HEADERS,
      ValueType.NUMBER.of("MS", "The sample interval, if the headers have it wrong.")),
  FIRST_SAMPLE(
      Group.HEADERS,
      ValueType.NUMBER.of(
          "MS", "The time or depth of the first sample, if the headers have it wrong.")),
  DOMAIN(
      Group.HEADERS,
      ValueType.TEXT.of(
          "time|depth[-m|-ft]",
          "The vertical axis, and the unit of depth. Default: time, unless the headers say"
              + " depth.")),
  ATTRIBUTES(
      Group.ATTRIBUTES,
      ValueType.TEXTS.of(
          "ID[:name=value,...]",
          "An attribute and its parameters; also outputs=value+sigma and as=NAME. Repeat.")),
  INLINES(Group.OUTPUT, ValueType.TEXT.of("A-B", "Only these inlines.")),
  CROSSLINES(
      Group.OUTPUT, ValueType.TEXT.of("A-B", "Only these crosslines, or CDPs of a 2D line.")),
  WINDOW(
      Group.ATTRIBUTES,
      ValueType.TEXT.of("MS-MS", "Only these times or depths; the viewer opens on them.")),
  HORIZON(
      Group.HORIZON,
      ValueType.FILE.of(
          "FILE",
          "Also map each output along the horizons in this file. The wells' trend follows"
              + " one of them.")),
  HORIZON_UNIT(
      Group.HORIZON,
      ValueType.TEXT.of("ms|s|m|ft|km", "The unit of the horizon's Z, whatever the file states.")),
  HORIZON_POSITIVE(
      Group.HORIZON, ValueType.TEXT.of("down|up", "The direction in which the horizon's Z grows.")),
  HORIZON_COLUMNS(
      Group.HORIZON,
      ValueType.TEXT.of(
          "LIST",
          "The horizon's columns in order, each inline, crossline, cdp, x, y, z, name or skip.")),
  HORIZON_BY(
      Group.HORIZON,
      ValueType.TEXT.of(
          "lines|coordinates",
          "What places the picks that have both. Default: check one against the other.")),
  SLICE(
      Group.MAPS,
      ValueType.NUMBER.of(
          "MS", "Also map each output at this time, or depth. It needs no horizon.")),
  EXTRACT(
      Group.MAPS,
      ValueType.TEXT.of(
          "min|max|mean|rms",
          "Map this statistic of each output, over a window around each pick.")),
  EXTRACT_WINDOW(
      Group.MAPS,
      ValueType.TEXT
          .of("TOP,BASE", "The window of %s, in ms from the pick, positive down.", EXTRACT)
          .orElse("-12,12")),
  SNAP(
      Group.MAPS,
      ValueType.TEXT
          .of(
              "peak|trough",
              "Move each pick to the nearest peak, trough, or either, of a stack as stored.")
          .implying("extremum")),
  SNAP_ON(
      Group.MAPS,
      ValueType.TEXT.of("ANGLE", "The stack to snap on. Default: the nearest-angle one.")),
  SNAP_WINDOW(
      Group.MAPS, ValueType.NUMBER.of("MS", "The farthest that a pick may move.").orElse("12")),
  MAPS_ONLY(Group.OUTPUT, flag("Write no volumes, and read only the samples near the horizon.")),
  COLOUR_RANGE(
      Group.MAPS,
      ValueType.TEXTS
          .of(
              "[NAME=]LOW,HIGH",
              "The ends of the maps' colour bar, for one result or for all main outputs.")
          .affecting(Effect.RECORD)),
  SAVE_MAPS(
      Group.OUTPUT,
      ValueType.TEXTS
          .of(
              "png,svg,irap,stand-ins",
              "Also save each map as a picture, or as an Irap classic grid. With stand-ins, also a"
                  + " table of where a stack is muted, so the value comes from the others.")
          .affecting(Effect.RECORD)),
  UNDEFINED(
      Group.OUTPUT,
      ValueType.TEXT
          .of("neutral|nan|NUMBER", "What to write for undefined samples.")
          .orElse("neutral")),
  FORMAT(
      Group.OUTPUT,
      ValueType.TEXT.of(
          "segy|zgy", "The format of the volumes. Default: that of the first stack.")),
  OUT(
      Group.OUTPUT,
      ValueType.FOLDER.of("DIR", "The folder for the results.").affecting(Effect.RECORD)),
  THREADS(
      Group.OUTPUT,
      ValueType.INTEGER
          .of("N", "The number of threads. Default: one for each core.")
          .affecting(Effect.RECORD)),
  /** Not saved, since it would let a later run replace results unasked. */
  OVERWRITE(
      Group.OUTPUT,
      flag("Replace existing results, once the new ones are whole.").affecting(Effect.NONE)),
  /** Not saved: a record is the same whether or not its run was stopped on the way. */
  RESUME(
      Group.OUTPUT,
      flag("Continue a run of the same job that was killed, interrupted or failed.")
          .affecting(Effect.NONE)),
  REPORT(Group.OUTPUT, flag("Skip report.html.").orElse("true").affecting(Effect.RECORD)),
  RESULTS(
      Group.FILE_ONLY,
      ValueType.TEXT
          .of("", "What a run adds to its record. It is ignored on reading.")
          .affecting(Effect.NONE));

  /** The subjects of the keys, in the order of the help. */
  public enum Group {
    STACKS,
    SCALE,
    CONDITIONING,
    ATTRIBUTES,
    /** The horizon's file, and how it is read. */
    HORIZON,
    MAPS,
    /** What is written, and how. The viewer has no use for these. */
    OUTPUT,
    /** What overrides the headers of seismic files. A stack may have its own value for each. */
    HEADERS,
    /** Keys that have no option. */
    FILE_ONLY;

    public List<JobKey> keys() {
      return Stream.of(JobKey.values()).filter(key -> key.group == this).toList();
    }
  }

  private final Group group;
  private final Declaration declaration;

  JobKey(Group group, Declaration declaration) {
    this.group = group;
    this.declaration = declaration;
  }

  public Group group() {
    return group;
  }

  public Declaration declaration() {
    return declaration;
  }

  /** Whether this is a flag that is on by default, whose option turns it off. */
  public boolean isNegated() {
    return declaration.type() == ValueType.FLAG && declaration.byDefault().isPresent();
  }

  @Override
  public String onCommandLine() {
    String option = this == ATTRIBUTES ? "--attribute" : Setting.super.onCommandLine();
    return isNegated() ? "--no" + option.substring(1) : option;
  }

  private static Declaration flag(String help) {
    return ValueType.FLAG.of("", help);
  }
}
