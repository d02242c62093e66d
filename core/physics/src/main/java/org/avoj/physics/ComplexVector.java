package org.avoj.physics;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.RealMatrix;

/** Three complex numbers, such as the motion of an evanescent wave. */
record ComplexVector(Vector3 real, Vector3 imaginary) {
  static ComplexVector of(Vector3 real) {
    return new ComplexVector(real, new Vector3(0, 0, 0));
  }

  ComplexVector plus(ComplexVector other) {
    return new ComplexVector(real.plus(other.real), imaginary.plus(other.imaginary));
  }

  ComplexVector times(Complex factor) {
    return new ComplexVector(
        real.times(factor.getReal()).plus(imaginary.times(-factor.getImaginary())),
        real.times(factor.getImaginary()).plus(imaginary.times(factor.getReal())));
  }

  ComplexVector mappedBy(RealMatrix matrix) {
    return new ComplexVector(
        Vector3.of(matrix.operate(real.toArray())),
        Vector3.of(matrix.operate(imaginary.toArray())));
  }

  /** The sum of products, with no conjugate. */
  Complex dot(ComplexVector other) {
    return new Complex(
        real.dot(other.real) - imaginary.dot(other.imaginary),
        real.dot(other.imaginary) + imaginary.dot(other.real));
  }

  /** This vector with the third part of another. */
  ComplexVector withZOf(ComplexVector other) {
    return new ComplexVector(
        new Vector3(real.x(), real.y(), other.real.z()),
        new Vector3(imaginary.x(), imaginary.y(), other.imaginary.z()));
  }
}
