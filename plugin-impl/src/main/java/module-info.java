/** The attributes. Hosts find them through {@link org.avoj.api.Catalog}; nothing is exported. */
@SuppressWarnings("requires-automatic")
module org.avoj.plugin {
  requires org.avoj.api;
  requires commons.math3;

  provides org.avoj.api.Attribute with
      org.avoj.plugin.ImpedanceJ,
      org.avoj.plugin.TIndicator,
      org.avoj.plugin.LambdaRatio,
      org.avoj.plugin.RhoRatio,
      org.avoj.plugin.PoissonFarNear,
      org.avoj.plugin.InterceptGradient,
      org.avoj.plugin.AvoClass,
      org.avoj.plugin.FluidFactor,
      org.avoj.plugin.Fatti,
      org.avoj.plugin.LameContrasts,
      org.avoj.plugin.EeiReflectivity,
      org.avoj.plugin.SvdInversion,
      org.avoj.plugin.QuadraticInversion,
      org.avoj.plugin.ZoeppritzInversion,
      org.avoj.plugin.LayerProperties,
      org.avoj.plugin.AzimuthalAvo,
      org.avoj.plugin.FluidProbability;
}
