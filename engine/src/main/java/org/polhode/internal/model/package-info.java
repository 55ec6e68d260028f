/** What an effect is, and what it may say: the hub that it acts on, its traits, its outputs and its claims. */
package org.polhode.internal.model;
