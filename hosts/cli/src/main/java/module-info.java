/** The command line. Its commands and options are supported; its classes are not. */
module org.avoj.cli {
  requires org.avoj.batch;
  requires org.avoj.manifest;
  requires org.avoj.opendtect;
  requires org.avoj.viewer;
  requires info.picocli;
  requires me.tongfei.progressbar;

  opens org.avoj.cli to
      info.picocli;
}
