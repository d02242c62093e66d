/**
 * The attributes. Their classes are public only so that {@link java.util.ServiceLoader} can create
 * them. Equation numbers are those of Grosfeld (2007), <i>Coeficientes de Reflexão Elásticos:
 * Análise e Aplicações</i>, doctoral thesis, Unicamp.
 */
@NullMarked
package org.avoj.plugin;

import org.jspecify.annotations.NullMarked;
