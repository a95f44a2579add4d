import { init } from '@errtree/browser';

init({ endpoint: '/errors', release: '1.0.0' });

function pay(cart) {
  return cart.card.number;
}

document.querySelector('button').addEventListener('click', () => pay({}));
